import { Editor } from './editing/editor.js';
import { connectExportPanel } from './export/export-panel.js';
import { connectMeshing } from './meshing/connect-meshing.js';
import { connectResults } from './panels/results.js';
import { connectSettingsPanel } from './panels/settings-panel.js';
import { connectSourcePanel } from './panels/source-panel.js';
import { connectToolbar } from './panels/toolbar.js';
import { initialState, PANES } from './state.js';
import { Store } from './store.js';
import { Viewport } from './view/viewport.js';

const store = new Store(initialState());
const editor = new Editor(store);
const viewports = PANES.map((pane) => new Viewport(store, editor, pane, connectMeshing(store, pane)));
for (const pane of PANES) connectResults(store, pane);
connectToolbar(store, editor, viewports[0]);
connectSourcePanel(store, editor);
connectSettingsPanel(store);
connectExportPanel(store);
