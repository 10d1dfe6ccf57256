export interface InitFlags {
  config?: string;
}
export async function init(_f: InitFlags): Promise<void> {}
