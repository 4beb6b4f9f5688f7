import { execSync } from 'node:child_process';
import { ensureBrowser } from './browser';

export default function build() {
  execSync('npm run --silent build', { stdio: 'inherit', env: { ...process.env, NODE_ENV: 'production' } });
  ensureBrowser();
}
