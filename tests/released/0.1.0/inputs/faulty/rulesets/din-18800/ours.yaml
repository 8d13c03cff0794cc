checks: [
