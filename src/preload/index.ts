import { contextBridge, ipcRenderer, webUtils, type IpcRendererEvent } from 'electron';
import { CHANNELS, type Bridge } from '@/contract/bridge';

/** The path is found here, out of the page's reach. A file with none, such as a mail attachment, goes as bytes. */
async function locate(file: File): Promise<unknown> {
  const path = webUtils.getPathForFile(file);
  return path ? { path } : { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

const bridge: Bridge = {
  call: (callId, name, input) => ipcRenderer.invoke(CHANNELS.call, callId, name, input),
  cancel: (callId) => void ipcRenderer.invoke(CHANNELS.cancel, callId),
  drop: async (files) => ipcRenderer.invoke(CHANNELS.drop, await Promise.all(files.map(locate))),
  on(name, listener) {
    const hear = (_: IpcRendererEvent, sent: string, payload: Parameters<typeof listener>[0]): void => {
      if (sent === name) listener(payload);
    };
    ipcRenderer.on(CHANNELS.event, hear);
    return () => void ipcRenderer.off(CHANNELS.event, hear);
  },
};

contextBridge.exposeInMainWorld('lucerna', bridge);
