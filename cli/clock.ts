/** In ms since 1970. An older Node that hands over says when it was started itself. */
const launchedAt = Number(process.env.OCTOFLOOD_LAUNCHED_AT);
const handOver = Math.max(0, (Date.now() - launchedAt) / 1e3 - process.uptime()) || 0;

/** The time since the user's command began. */
export function secondsSinceLaunch(): number {
  return handOver + process.uptime();
}
