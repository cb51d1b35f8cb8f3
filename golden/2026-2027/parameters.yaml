# Synthetic: the first collar. In DOM the cap is above point 1.
delivery_year: 2026/2027
region: {elcc: 78%}
zones:
  AE: {net_eas: 30000}
  DPL: {net_eas: 36000}
  JCPL: {net_eas: 42000}
  PECO: {net_eas: 48000}
  PS: {net_eas: 54000}
  RECO: {net_eas: 60000}
  BGE: {net_eas: 66000}
  PEPCO: {net_eas: 72000}
  METED: {net_eas: 78000}
  PENELEC: {net_eas: 84000}
  PPL: {net_eas: 90000}
areas:
  RTO: {reliability_requirement: 150000, net_eas: 45000}
  MAAC: {reliability_requirement: 40000, cetl: 11000, ceto: 6000}
  EMAAC: {reliability_requirement: 32000, cetl: 8000, ceto: 7500}
  SWMAAC: {reliability_requirement: 12000, cetl: 8500, ceto: 6000}
  DOM: {reliability_requirement: 26000, cetl: 6500, gross_cone: 300, net_cone: 120}
