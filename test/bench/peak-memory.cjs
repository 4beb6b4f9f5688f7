// Preloaded into a process, this prints its peak resident memory in kilobytes as it ends.
process.on('exit', () => process.stderr.write(String(process.resourceUsage().maxRSS)));
