# The columns that the SNiP alone adds.

inputs:
  stated_gamma_wf:
    title: γwf, as stated
    range: "> 0 ≤ 2"
    aliases: [gamma_wf, γwf]
    belongs_to: joint

  stated_gamma_wz:
    title: γwz, as stated
    range: "> 0 ≤ 2"
    aliases: [gamma_wz, γwz]
    belongs_to: joint

  web_bears:
    title: The web bears on the flange
    type: yes/no
    help: The web’s edge is fitted to the top flange, and takes part of a wheel load directly

  wheel_share:
    title: Share of the wheel load on the welds
    symbol: n_P
    range: 0–1
