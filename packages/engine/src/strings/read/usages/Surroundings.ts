/** Something that a text is written inside. A widget in Dart is an element, and its named argument an attribute. */
export interface Holder {
  kind: 'element' | 'attribute' | 'call' | 'property' | 'variable' | 'list';
  name: string;
}

export interface Surroundings {
  /** Innermost first, as far as the statement reaches. */
  holders: Holder[];
  /** The component, class or function that it is written in. */
  component?: string | undefined;
}

/** Made once for a file, and asked for the place of each call. */
export type Surveyor = (offset: number) => Surroundings;
