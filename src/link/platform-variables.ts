/** Whether the platform, the runtime or the operating system sets a variable without being asked. */
export const isSetByPlatform: (platform: string, name: string) => boolean = () => false;
