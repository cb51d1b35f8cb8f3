# Synthetic: the first CONE table, a vertical end and the short-term target.
delivery_year: 2012/2013
region: {irm: 16.2%, eford: 6.4%}
zones:
  AE: {net_eas: 30000}
  DPL: {net_eas: 31500}
  JCPL: {net_eas: 33000}
  PECO: {net_eas: 34500}
  PS: {net_eas: 36000}
  RECO: {net_eas: 37500}
  BGE: {net_eas: 39000}
  PEPCO: {net_eas: 40500}
  METED: {net_eas: 42000}
  PENELEC: {net_eas: 43500}
  PPL: {net_eas: 45000}
areas:
  RTO: {reliability_requirement: 150000, strpt: 3300, net_eas: 21000}
  MAAC: {reliability_requirement: 40000, cetl: 11000, ceto: 6000}
  EMAAC: {reliability_requirement: 32000, cetl: 8000, ceto: 7500}
  SWMAAC: {reliability_requirement: 12000, cetl: 8500, ceto: 6000, strpt: 300}
