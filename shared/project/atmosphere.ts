import * as v from 'valibot';
import { FileRef } from './basics';

/** How a pressure altitude becomes a height: by the bundled climatology, the standard atmosphere, or a weather file. */
export const Atmosphere = v.union([v.picklist(['climate', 'standard']), v.object({ file: FileRef })]);
export type Atmosphere = v.InferOutput<typeof Atmosphere>;
