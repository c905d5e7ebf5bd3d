import type { Kernel } from '../../runtime/monitor/kernel.ts';
import type { ApplicationOutline } from '../build/application.ts';
import { Refusal } from '../errors.ts';
import type { DeclaredFile } from '../manifest/files.ts';
import { describeDefinition, fits, isEmpty, storedDefinitions, storeDefinition } from './catalogue.ts';
import type { Definition } from './catalogue.ts';
import { committing, loadFile } from './load.ts';
import { shapeOf } from './transfer.ts';

/** Makes the manifest's new files, with their first records. Changes nothing if any old one no longer fits. */
export async function prepareFiles(kernel: Kernel, outline: ApplicationOutline): Promise<void> {
  const stored = await committing(kernel, storedDefinitions);
  const unsettled = [];
  for (const file of outline.files) {
    const old = stored.get(file.definition.name);
    if (old && fits(old, file.definition)) continue;
    if (old) await refuseUnlessEmpty(kernel, old, file.definition, outline.folder);
    unsettled.push({ file, load: old ? undefined : file.load });
  }
  if (unsettled.length > 0 && kernel.sharing.active) {
    const names = unsettled.map(({ file }) => file.definition.name).join(', ');
    throw new Refusal(
      `The manifest adds or changes ${names}. Stop the store's other monitors, and start this one first.`,
    );
  }
  for (const { file, load } of unsettled) {
    if (load) await loadFile(kernel, shapeOf(outline, file, load), load.from, load);
    else {
      await committing(kernel, function* (access) {
        storeDefinition(access, file.definition);
      });
    }
  }
}

/**
 * Every file, under the definition that its records were stored with; those that the manifest has dropped come last.
 * New ones are made first, as they would be at a start.
 */
export async function filesAsStored(kernel: Kernel, outline: ApplicationOutline): Promise<DeclaredFile[]> {
  const stored = await committing(kernel, storedDefinitions);
  await prepareFiles(kernel, {
    ...outline,
    files: outline.files.filter(({ definition }) => !stored.has(definition.name)),
  });
  const files = new Map(outline.files.map((file) => [file.definition.name, file]));
  for (const [name, definition] of stored) files.set(name, { ...files.get(name), definition });
  return [...files.values()];
}

async function refuseUnlessEmpty(
  kernel: Kernel,
  stored: Definition,
  wanted: Definition,
  folder: string,
): Promise<void> {
  if (await committing(kernel, (access) => isEmpty(access, stored))) return;
  const { name } = wanted;
  throw new Refusal(
    [
      `The manifest no longer fits the records stored in ${name}. Nothing has been changed.`,
      `  stored:   ${describeDefinition(stored)}`,
      `  manifest: ${describeDefinition(wanted)}`,
      'Put the manifest back, or carry the records over:',
      `  cobmon file dump ${folder} ${name} old.rdw`,
      `  cobmon file load ${folder} ${name} old.rdw --replace${stored.charset === wanted.charset ? '' : ` --charset ${stored.charset}`}`,
      'If fields have moved, dump to old.csv with --copybook and the old copybook.',
    ].join('\n'),
  );
}
