/** Shell scripts that stand in for programs. */
import { PYTHON } from "../harness";

export const forwardTo = (program: string) => `#!/bin/sh\nexec "${program}" "$@"\n`;

/** Runs the code given with -c in a real Python that claims to be 3.9. */
export const OLD_PYTHON = `#!/bin/sh\nexec "${PYTHON}" -c "import sys; sys.version_info = (3, 9, 2)\n$2"\n`;
