import type { ConsensusTerms } from '../vlbi/consensus-delay';
import type { Delay } from '../vlbi/delay';
import { formatSigned } from '../units/format';

const DELAY_TERM_LABELS: Record<keyof ConsensusTerms, string> = {
  planeWaveNs: 'Plane wave, −s·b/c',
  stationMotionNs: 'Motion of station 2, Eq. (18)',
  synchronizationNs: 'Synchronization, Eq. (17)',
  timeDilationNs: 'Time dilation, Eq. (16)',
  gravitationalNs: 'Gravitational delay',
};

/** A row for each term and one for their sum: its name, then nanoseconds by the paper and by the consensus model. */
export function delayRows({ paperTerms, consensusTerms, paperDelayNs, consensusDelayNs }: Delay): string[][] {
  const byPaper: Partial<ConsensusTerms> = paperTerms;
  const cell = (ns?: number): string => (ns === undefined ? '–' : formatSigned(ns, 3));
  const terms = Object.keys(DELAY_TERM_LABELS) as (keyof ConsensusTerms)[];
  return [
    ...terms.map((term) => [DELAY_TERM_LABELS[term], cell(byPaper[term]), cell(consensusTerms[term])]),
    ['Delay', cell(paperDelayNs), cell(consensusDelayNs)],
  ];
}
