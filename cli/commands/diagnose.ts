export interface DiagnoseOptions {
  readonly out: string;
}

export async function diagnose(input: string, options: DiagnoseOptions): Promise<void> {}
