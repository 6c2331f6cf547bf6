import { byId } from '../dom.js';
import { type AppStore, resultOf } from '../state.js';
import { type ColorBy, coloringFor } from '../view/palette.js';

/** Offers only the colourings that the mesh has something to show for. */
export function connectColorMenu(store: AppStore): void {
  const menu = byId('color-by', 'select');
  menu.addEventListener('input', () => store.update({ colorBy: menu.value as ColorBy }));
  store.watch(
    (state) => [resultOf(state, 0), state.colorBy],
    (state) => {
      const result = resultOf(state, 0);
      menu.value = result ? coloringFor(result, state.colorBy) : state.colorBy;
      if (!result) return;
      for (const option of menu.options) {
        option.hidden = option.disabled = coloringFor(result, option.value as ColorBy) !== option.value;
      }
    },
  );
}
