// Draws the installers' icon from the window's: npx tsx src-main/tools/draw-icon.ts
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { findBrowser, QUIET_FLAGS } from '../hosts/browser/find-browser';

const browser = await chromium.launch({ executablePath: findBrowser(), args: QUIET_FLAGS });
const page = await browser.newPage({ viewport: { width: 1024, height: 1024 } });
await page.goto(pathToFileURL('src-renderer/public/icon.svg').href);
await page.screenshot({ path: 'src-main/hosts/electron/icon.png', omitBackground: true });
await browser.close();
