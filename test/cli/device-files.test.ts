import { spawnSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/cli';
import * as device from '../support/device-files';
import { expectNear } from '../support/numbers';
import { flyOrbit } from '../support/true-orbits';

test('the readers and their libraries work from the bundle alone', () => {
  const folder = scratchFolder();
  cpSync('out/main', folder, { recursive: true });
  const analyze = (content, ...flags) => {
    writeFileSync(join(folder, 'file'), content);
    const args = ['cli.cjs', 'analyze', 'file', '--json', '--master', '0,0,0', ...flags];
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', env: {} });
    expect(stderr).toBe('');
    return JSON.parse(stdout);
  };
  const packed = { codec: 'ZSTD', compressors: { ZSTD: device.storedZstd } };
  for (const file of [device.fitOf(device.WALK), device.parquetOf(device.parquetColumns(device.WALK), packed)]) {
    // 2502.5 m for 50 s, at 1.09e-16 a metre.
    expectNear(analyze(file).gainNs, 0.01363, 1e-4);
  }
  const [E14, E18] = [1.72e7, 2e7].map((perigeeM) => flyOrbit({ perigeeM, durationS: 9000, stepS: 300 }));
  expectNear(analyze(device.sp3Of({ E14, E18 }), '--track', 'E18').gainNs, E18.at(-1).gainNs, 0.003);
});
