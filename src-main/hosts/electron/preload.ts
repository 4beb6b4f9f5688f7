// The page gets these named functions, and never ipcRenderer or an event.
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { contract, type Bridge } from '../../../shared/api/contract';
import { CHANNELS, type Desktop } from '../../../shared/api/desktop';

const calls = Object.fromEntries(
  Object.keys(contract).map((name) => [name, (request: unknown) => ipcRenderer.invoke(CHANNELS.call, name, request)]),
) as Bridge;

const desktop: Desktop = {
  calls,
  choosePath: (request) => ipcRenderer.invoke(CHANNELS.choosePath, request),
  pathOf: (file) => webUtils.getPathForFile(file as File),
  showState: (state) => ipcRenderer.invoke(CHANNELS.showState, state),
  close: () => ipcRenderer.invoke(CHANNELS.close),
  onCommand: (listener) => void ipcRenderer.on(CHANNELS.command, (_event, command) => listener(command)),
};

contextBridge.exposeInMainWorld('desktop', desktop);
