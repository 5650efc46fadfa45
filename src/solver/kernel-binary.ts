/** The compiled kernel/ folder. In a build or a test, .config/kernel-plugin.js supplies this module. */
export declare const KERNEL_BASE64: string;
