decimal_mark: .
"yes": "yes"
"no": "no"
# Verdicts and statuses
pass: pass
fail: fail
incomplete: incomplete
invalid: invalid
warning: warning
exempt: exempt
unknown: unknown
# Trust marks
code text: code text
secondary: secondary
unverified: unverified
