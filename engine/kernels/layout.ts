/** Where things lie in the records that TypeScript and the kernels share. Both compile this file. */

/** A cell's properties are pairs (water, oil). These are the pairs' places in its record. */
export const PRESSURE = 0;
/** The change of each phase's pressure with water saturation: (-pc', 0). */
export const PRESSURE_DS = 1;
/** Half the specific weight ρg, so that two cells' values add up to their mean. */
export const HALF_WEIGHT = 2;
export const HALF_WEIGHT_DP = 3;
/** kr b / μ, which turns a potential difference into a surface rate. */
export const MOBILITY = 4;
export const MOBILITY_DP = 5;
export const MOBILITY_DS = 6;
/** b = 1 / B. */
export const SHRINKAGE = 7;
export const SHRINKAGE_DP = 8;
/** Not by phase: the pore volume, and its change with pressure. */
export const PORES = 9;
export const CELL_PAIRS = 10;

/** Every curve is a run of segments that covers the whole axis, each from LOW up to HIGH. */
export const LOW = 0;
export const HIGH = 1;
/** The argument at which a segment's polynomials are expanded. */
export const ORIGIN = 2;
/**
 * Where a segment's coefficients start, the constant term first. A liquid has two quadratics,
 * b and b / μ, then its surface density. Rock has one quadratic. A saturation table has three
 * lines: krw, kro and pc.
 */
export const COEFFICIENTS = 3;
export const SEGMENT_SIZE = 10;

/** A cell remembers the segment that it last used of each curve, so a look-up is a step or none. */
export const WATER_CURVE = 0;
export const OIL_CURVE = 1;
export const ROCK_CURVE = 2;
export const SATURATION_CURVE = 3;
export const CURVES = 4;

/**
 * A scaled relative permeability has two pieces that meet at KNOT, and the outer one is towards its
 * largest value. At d = Sw - KNOT a piece reads the table at TABLE_KNOT + STRETCH d. The inner piece
 * is FACTOR times that, and the outer is BASE + FACTOR times that + RAMP d, level beyond its WIDTH.
 */
export const KNOT = 0;
export const TABLE_KNOT = 1;
export const INNER_STRETCH = 2;
export const INNER_FACTOR = 3;
export const OUTER_WIDTH = 4;
export const OUTER_STRETCH = 5;
export const OUTER_BASE = 6;
export const OUTER_FACTOR = 7;
export const OUTER_RAMP = 8;

/** A cell's record of scaling: two of the above, then pc = FACTOR table(SHIFT + STRETCH Sw). */
export const WATER_SCALING = 0;
export const OIL_SCALING = 9;
export const PC_SHIFT = 18;
export const PC_STRETCH = 19;
export const PC_FACTOR = 20;
export const SCALING_SIZE = 21;

/** The integers of a `Part`, and the place among them of its offset. */
export const PART_SIZE = 4;
export const PART_OFFSET = 3;

/** What `measureResidual` writes for each part. */
export const WORST_ERROR = 0;
export const WORST_CELL = 1;
export const SUMMED_ERROR = 2;
export const MOVED_VOLUME = 3;
export const NET_RESIDUAL = 4;
export const IN_PLACE = 6;
export const GROSS_RESIDUAL = 8;
/** And what `planBalance` adds to that. */
export const NET_BY_LEVEL = 10;
export const NET_BY_MOVES = 12;
export const MEASURES = 16;

/** What `surveyState` writes for each part. */
export const LOWEST = 0;
export const HIGHEST = 2;
export const TOTAL_PORES = 4;
export const TOTAL_AMOUNTS = 6;
/** The sum of the mean pressure's weights, and then that of the weighted pressures. */
export const PRESSURE_SUMS = 8;
export const SURVEYED = 16;

/** How a multi-point face combines its two one-sided fluxes. */
export const MEAN_RULE = 0;
export const POSITIVE_RULE = 1;
export const BOUNDED_RULE = 2;

/** A multi-point face's record of integers. Its terms for side A run up to those for side B. */
export const CELL_A = 0;
export const CELL_B = 1;
export const RULE = 2;
/** 1 if the Jacobian treats the face's weights as constants. */
export const FROZEN = 3;
export const TERMS_A = 4;
export const TERMS_B = 5;
export const TERMS_END = 6;
/** The Jacobian's entry (A, B). */
export const ENTRY = 7;
/** A face between two parts is listed in both. This has a bit for each of its cells that the part owns. */
export const OWNED = 8;
export const FACE_SIZE = 9;
