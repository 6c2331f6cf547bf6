import { addOptions, byId, element, find, fromTemplate, readNumber, showField, showNumber } from '../dom.js';
import type { Editor } from '../editing/editor.js';
import { canProject, withRole } from '../sources/layers.js';
import { type FileLayer, type FileSource, newId, type Role } from '../sources/source.js';
import type { AppStore } from '../state.js';

const ROLE_LABELS: Record<Role, string> = {
  domain: 'Domain',
  zones: 'Zones',
  lines: 'Break lines',
  heights: 'Heights',
  unused: 'Not used',
};

/** What each of several files is for, and how a map is labelled and projected. */
export function connectLayersPanel(store: AppStore, editor: Editor): void {
  const [labelBy, project] = [byId('labelBy', 'select'), byId('project', 'select')];
  const current = (): FileSource => store.state.source as FileSource;

  /** Another domain or projection may have another unit, so the lengths are dropped and the view is fitted anew. */
  const reopen = (source: FileSource): void => {
    const layers = source.layers.map((layer) => ({ ...layer, size: undefined }));
    editor.open({ ...source, id: newId(), layers }, { maxError: store.state.settings.maxError });
  };
  const chooseRole = (index: number, role: Role): void => {
    const source = { ...current(), layers: withRole(current(), index, role) };
    if (role === 'domain') reopen(source);
    else store.update({ source });
  };
  const chooseSize = (index: number, size: number | undefined): void => {
    const { layers } = current();
    store.update({ source: { ...current(), layers: layers.with(index, { ...layers[index], size }) } });
  };
  const withOption = (name: string, value: string): FileSource => ({
    ...current(),
    options: { ...current().options, [name]: value || undefined },
  });
  labelBy.addEventListener('input', () => store.update({ source: withOption('labelBy', labelBy.value) }));
  project.addEventListener('input', () => reopen(withOption('project', project.value)));

  // The controls are made once for each survey, so that they keep the focus while they are used.
  let rows: HTMLElement[] = [];
  store.watch(
    ({ source }) => [source.kind === 'files' && source.survey],
    ({ source }) => {
      const survey = source.kind === 'files' ? source.survey : undefined;
      const listed = survey && survey.layers.length > 1 ? survey.layers : [];
      rows = listed.map(({ roles, fault }, index) => {
        const row = layerRow(current().layers[index], roles, fault);
        const [role, size] = [find<HTMLSelectElement>(row, 'select'), find<HTMLInputElement>(row, 'input')];
        role.addEventListener('input', () => chooseRole(index, role.value as Role));
        size.addEventListener('input', () => chooseSize(index, readNumber(size)));
        return row;
      });
      byId('layers').replaceChildren(...rows);
      const properties = survey?.properties ?? [];
      labelBy.replaceChildren(new Option('Each feature', ''), ...properties.map((name) => new Option(name, name)));
      showField('labelBy', properties.length > 0);
    },
  );
  store.watch(
    ({ source }) => [source],
    ({ source }) => {
      showField('project', canProject(source));
      if (source.kind !== 'files') return;
      labelBy.value = source.options.labelBy ?? '';
      project.value = source.options.project ?? '';
      rows.forEach((row, index) => showLayer(row, source.layers[index]));
    },
  );
}

function layerRow({ files: [{ name }] }: FileLayer, roles: Role[], fault: string | undefined): HTMLElement {
  const row = fromTemplate('layer-template');
  Object.assign(find(row, '.name'), { textContent: name, title: name });
  find(row, 'input').ariaLabel = `Edge length near ${name}`;
  addOptions(find(row, 'select'), Object.fromEntries(roles.map((role) => [role, ROLE_LABELS[role]])));
  if (fault) row.append(element('p', 'note', fault));
  return row;
}

function showLayer(row: HTMLElement, { role = 'unused', size }: FileLayer): void {
  find<HTMLSelectElement>(row, 'select').value = role;
  find(row, '.near').hidden = role !== 'lines';
  showNumber(find(row, 'input'), size);
}
