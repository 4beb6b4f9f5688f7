import type { MenuItemConstructorOptions as Item } from 'electron';
import type { DesktopCommand } from '../../../shared/api/desktop';
import type { NamedPath } from '../../../shared/api/project-calls';

export function menuTemplate(recent: readonly NamedPath[], send: (command: DesktopCommand) => void): Item[] {
  const mac = process.platform === 'darwin';
  const separator: Item = { type: 'separator' };
  // The page handles these keys itself, as it does in a browser; the menu only shows them.
  const item = (label: string, accelerator: string, command: DesktopCommand): Item => ({
    label,
    accelerator,
    registerAccelerator: false,
    click: () => send(command),
  });
  const recentItems = recent.map(({ path }): Item => ({
    label: path.replaceAll('&', '&&'),
    click: () => send({ name: 'openPath', path }),
  }));
  return [
    ...(mac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        item('&New', 'CmdOrCtrl+N', { name: 'new' }),
        item('&Open…', 'CmdOrCtrl+O', { name: 'open' }),
        { label: 'Open &Recent', enabled: recent.length > 0, submenu: recentItems },
        separator,
        item('&Save', 'CmdOrCtrl+S', { name: 'save' }),
        item('Save &As…', 'CmdOrCtrl+Shift+S', { name: 'saveAs' }),
        separator,
        { role: mac ? 'close' : 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        item('&Undo', 'CmdOrCtrl+Z', { name: 'undo' }),
        item('&Redo', 'CmdOrCtrl+Shift+Z', { name: 'redo' }),
        separator,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    {
      label: '&View',
      submenu: [
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        separator,
        { role: 'togglefullscreen' },
      ],
    },
    mac ? { role: 'windowMenu' } : { label: '&Help', submenu: [{ role: 'about' }] },
  ];
}
