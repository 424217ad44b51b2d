export interface Note {
  /** A notice is always shown. A detail explains, on request, why the engine stayed silent. */
  level: 'notice' | 'detail';
  message: string;
  file?: string;
  line?: number;
}
