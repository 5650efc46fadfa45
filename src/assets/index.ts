export { AssetError, describeProblem, type AssetErrorCode, type Problem } from './asset-error.js';
export { AssetManager, type AssetManagerOptions, type BundleLocation } from './asset-manager.js';
export type * from './asset-types.js';
export type { Bundle } from './bundle.js';
export { clipFrame } from './clip-frame.js';
export type { Clock } from './clock.js';
export type { CacheManager } from './download/cache-manager.js';
export type { Downloader, DownloadHandler } from './download/downloader.js';
export type { AttemptOptions } from './download/transfer.js';
export { halfBlocks } from './half-blocks.js';
export { DEFAULT_LIMITS, type Limits } from './limits.js';
export {
  MANIFEST_FILE,
  validateManifest,
  type AssetInfo,
  type Manifest,
  type ManifestOptions,
} from './manifest.js';
export type { LoadOptions, Presets, Signal } from './options.js';
export type { AssetFile } from './parse/asset-file.js';
export type { ParseContext, ParseHandler } from './parse/parse-context.js';
export type { Parser } from './parse/parser.js';
export type * from './pipeline-types.js';
export { Pipeline } from './pipeline.js';
