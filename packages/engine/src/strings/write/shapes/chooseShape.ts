import type { OpenedProject } from '../../../doctor/openApp.ts';
import type { Destination } from '../Destinations.ts';
import { createRecordShape } from './createRecordShape.ts';
import { plainShape, type Shape, writtenEntriesOf } from './Shape.ts';

export async function chooseShape(
  destination: Destination,
  { library, catalog }: OpenedProject,
): Promise<Shape> {
  const { path, locale, peer } = destination;
  if (path.endsWith('.po')) {
    const { createGettextShape } = await import('./createGettextShape.ts');
    return createGettextShape(destination, {
      isLingui: library === 'lingui',
      isSource: locale === catalog.source.code,
    });
  }
  if (library === 'paraglide')
    return (await import('./createVariantShape.ts')).createVariantShape(destination);
  if (peer?.recordField) return createRecordShape(destination, peer.recordField);

  const isCompiled = (value: unknown): boolean => Array.isArray(value) && typeof value[0]?.type === 'number';
  if (library === 'react-intl' && writtenEntriesOf(peer).some(({ value }) => isCompiled(value)))
    return () =>
      `${peer?.path} is the output of "formatjs compile --ast"; set "localesPath" to the files that it is made from`;
  return plainShape;
}
