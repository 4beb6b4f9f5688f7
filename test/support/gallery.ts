import { findExperiment } from '../../src-main/experiments/catalogue';
import { experimentOf } from '../../src-main/experiments/experiment';
import { memorySource } from '../../src-main/formats/input/byte-source';
import { diskWorkspace } from '../../src-main/hosts/cli/common/workspace';

export const replayTrip = async (name, index = 0) => (await experimentOf(findExperiment(name))).trips[index];

/** A workspace in which every file has this text. */
export const holding = (text) => ({ ...diskWorkspace, open: ({ name }) => memorySource(name, Buffer.from(text)) });
