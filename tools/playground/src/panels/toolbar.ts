import { byId, connectRadios, find } from '../dom.js';
import type { Editor } from '../editing/editor.js';
import { positionOf } from '../editing/edits.js';
import type { Stage } from '../meshing/settings.js';
import { isEditable } from '../sources/source.js';
import type { AppStore, State, Tool } from '../state.js';
import { type ViewControls, ZOOM_STEP } from '../view/keys.js';

const HINTS: Record<Tool, { pointer: string; keys: string }> = {
  pan: {
    pointer: 'Drag to pan. Scroll or pinch to zoom.',
    keys: 'Keys: arrows pan, + and − zoom, 0 fits.',
  },
  draw: {
    pointer: 'Place corners, then the first again. An outline inside another is a hole.',
    keys: 'Keys: arrows move, Enter places, C closes, Esc cancels.',
  },
  edit: {
    pointer: 'Drag a point, or drag an outline to add one. Zoom in where points are dense.',
    keys: 'Keys: N and P select, arrows move, I inserts, Delete removes.',
  },
};

/** The tools, the stages and the zoom buttons. */
export function connectToolbar(store: AppStore, editor: Editor, viewport: ViewControls): void {
  const showTool = connectRadios<Tool>('tool', (tool) => editor.chooseTool(tool));
  const showStage = connectRadios<Stage>('stage', (stage) => store.update({ stage }));
  const actions = {
    undo: () => editor.undo(),
    'close-outline': () => editor.closeOutline(),
    'delete-point': () => editor.deletePoint(),
    'zoom-in': () => viewport.zoom(ZOOM_STEP),
    'zoom-out': () => viewport.zoom(1 / ZOOM_STEP),
    fit: () => viewport.fit(),
  };
  for (const [id, action] of Object.entries(actions)) byId(id).addEventListener('click', action);

  addEventListener('keydown', (event) => {
    const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === 'z';
    const isTyping = (event.target as Element).matches('input[type="number"], input:not([type]), dialog *');
    if (!isUndo || isTyping) return;
    event.preventDefault();
    editor.undo();
  });

  store.watch(
    ({ tool, stage, source, history, sketch, selected }) => [tool, stage, source, history, sketch, selected],
    (state) => {
      const { tool, stage, source, history, sketch, selected } = state;
      showTool(tool);
      showStage(stage);
      find<HTMLInputElement>(byId('tool'), '[value="edit"]').disabled = !isEditable(source);
      byId('undo', 'button').disabled = history.length === 0 && sketch.length === 0;
      Object.assign(byId('close-outline'), { hidden: tool !== 'draw', disabled: sketch.length < 3 });
      Object.assign(byId('delete-point'), { hidden: tool !== 'edit', disabled: !selected });
      byId('hint').textContent = HINTS[tool].pointer;
      byId('key-hint').textContent = HINTS[tool].keys;
      byId('announcement').textContent = describeEditing(state);
    },
  );
}

/** For screen readers. */
function describeEditing({ source, sketch, selected }: State): string {
  if (selected && isEditable(source)) return `Selected point at ${positionOf(source.geometry, selected).join(', ')}.`;
  return sketch.length > 0 ? `Corner ${sketch.length} at ${sketch[sketch.length - 1].join(', ')}.` : '';
}
