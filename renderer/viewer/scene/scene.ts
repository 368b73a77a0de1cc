import '@kitware/vtk.js/Rendering/Profiles/Geometry';
import vtkDataArray from '@kitware/vtk.js/Common/Core/DataArray';
import vtkPolyData from '@kitware/vtk.js/Common/DataModel/PolyData';
import vtkActor from '@kitware/vtk.js/Rendering/Core/Actor';
import vtkLight from '@kitware/vtk.js/Rendering/Core/Light';
import vtkMapper from '@kitware/vtk.js/Rendering/Core/Mapper';
import vtkRenderer from '@kitware/vtk.js/Rendering/Core/Renderer';
import vtkRenderWindow from '@kitware/vtk.js/Rendering/Core/RenderWindow';
import vtkOpenGLRenderWindow from '@kitware/vtk.js/Rendering/OpenGL/RenderWindow';
import { rgb } from 'd3-color';
import type { Vector } from '../geometry/surface.ts';
import { GridActor } from './grid-actor.ts';
import { axesOf, eyeOf, type Orbit, VIEW_ANGLE, type Viewport } from './orbit.ts';
import { StreamlineActor } from './streamline-actor.ts';

export interface Polyline {
  readonly points: readonly Vector[];
  readonly colour: string;
}

let isSupported: boolean | undefined;

export function supportsWebGL(): boolean {
  if (isSupported !== undefined) return isSupported;
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return (isSupported = context !== null);
}

/** Everything that vtk.js draws. Heights are true; the scene exaggerates them. */
export class Scene {
  readonly grid = new GridActor();
  readonly streamlines = new StreamlineActor();
  readonly #lineMapper = vtkMapper.newInstance();
  readonly #lines = vtkActor.newInstance();
  readonly #light = vtkLight.newInstance();
  readonly #renderer = vtkRenderer.newInstance();
  readonly #window = vtkRenderWindow.newInstance();
  readonly #view = vtkOpenGLRenderWindow.newInstance();

  constructor(container: HTMLElement) {
    this.#lines.setMapper(this.#lineMapper);
    this.#lines.getProperty().setLighting(false);
    this.#lines.getProperty().setLineWidth(2.5 * devicePixelRatio);
    this.#renderer.setBackground(0, 0, 0, 0);
    this.#renderer.addActor(this.grid.actor);
    this.#renderer.addActor(this.streamlines.actor);
    this.#renderer.addActor(this.#lines);
    this.#renderer.addLight(this.#light);
    this.#renderer.getActiveCamera().setViewAngle(VIEW_ANGLE);
    this.#window.addRenderer(this.#renderer);
    this.#window.addView(this.#view);
    this.#view.setContainer(container);
    this.#view.getCanvas()?.style.setProperty('height', '100%');
  }

  setLines(lines: readonly Polyline[]): void {
    let next = 0;
    const connections = lines.flatMap(({ points }) => [points.length, ...points.map(() => next++)]);
    const colours = lines.flatMap(({ points, colour }) => {
      const { r, g, b } = rgb(colour);
      return points.flatMap(() => [r, g, b]);
    });
    const data = vtkPolyData.newInstance();
    data.getPoints().setData(Float32Array.from(lines.flatMap(({ points }) => points.flat())), 3);
    data.getLines().setData(Uint32Array.from(connections));
    if (next > 0) {
      const values = Uint8Array.from(colours);
      data.getPointData().setScalars(vtkDataArray.newInstance({ numberOfComponents: 3, values }));
    }
    this.#lineMapper.setInputData(data);
    this.#lines.setVisibility(next > 0);
  }

  /** The canvas holds the picture until the browser next paints. */
  render(
    orbit: Orbit,
    exaggeration: number,
    { width, height }: Viewport,
  ): HTMLCanvasElement | null {
    this.#view.setSize(Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio));
    for (const actor of [this.grid.actor, this.streamlines.actor, this.#lines])
      actor.setScale(1, 1, exaggeration);

    const { up, right, back } = axesOf(orbit);
    const camera = this.#renderer.getActiveCamera();
    camera.setPosition(...eyeOf(orbit));
    camera.setFocalPoint(...orbit.target);
    camera.setViewUp(...up);
    this.#renderer.resetCameraClippingRange();

    // From over the viewer's left shoulder, so that the three sides of a box differ.
    const [x, y, z] = [0, 1, 2].map((n) => back[n] + 0.7 * up[n] - 0.35 * right[n]);
    this.#light.setPosition(x, y, z);
    this.#window.render();
    return this.#view.getCanvas();
  }

  dispose(): void {
    const context = this.#view.getCanvas()?.getContext('webgl2');
    this.#window.removeView(this.#view);
    this.#view.delete();
    this.#window.delete();
    context?.getExtension('WEBGL_lose_context')?.loseContext();
  }
}
