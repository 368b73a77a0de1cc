import vtkDataArray from '@kitware/vtk.js/Common/Core/DataArray';
import vtkPolyData from '@kitware/vtk.js/Common/DataModel/PolyData';
import vtkActor from '@kitware/vtk.js/Rendering/Core/Actor';
import vtkMapper from '@kitware/vtk.js/Rendering/Core/Mapper';

export interface ColouredLines {
  readonly points: Float32Array;
  /** Red, green, blue and alpha for each point. */
  readonly colours: Uint8Array;
  /** For each line, its number of points and then their indices. */
  readonly connections: Uint32Array;
}

export class StreamlineActor {
  readonly actor = vtkActor.newInstance({ visibility: false });
  readonly #mapper = vtkMapper.newInstance();

  constructor() {
    this.actor.setMapper(this.#mapper);
    this.actor.setForceOpaque(true);
    this.actor.getProperty().setLighting(false);
    this.actor.getProperty().setLineWidth(devicePixelRatio);
  }

  show(lines: ColouredLines | undefined): void {
    this.actor.setVisibility(Boolean(lines?.connections.length));
    if (!lines?.connections.length) return;
    const data = vtkPolyData.newInstance();
    data.getPoints().setData(lines.points, 3);
    data.getLines().setData(lines.connections);
    data
      .getPointData()
      .setScalars(vtkDataArray.newInstance({ numberOfComponents: 4, values: lines.colours }));
    this.#mapper.setInputData(data);
  }
}
