# Synthetic: the CONE table for 2022/2023.
delivery_year: 2022/2023
region: {irm: 14.5%, eford: 5.08%}
zones:
  AE: {net_eas: 16000}
  DPL: {net_eas: 19000}
  JCPL: {net_eas: 22000}
  PECO: {net_eas: 25000}
  PS: {net_eas: 28000}
  RECO: {net_eas: 31000}
  BGE: {net_eas: 34000}
  PEPCO: {net_eas: 37000}
  METED: {net_eas: 40000}
  PENELEC: {net_eas: 43000}
  PPL: {net_eas: 46000}
areas:
  RTO: {reliability_requirement: 150000, net_eas: 17000}
  MAAC: {reliability_requirement: 40000, cetl: 11000, ceto: 6000}
  EMAAC: {reliability_requirement: 32000, cetl: 8000, ceto: 7500}
  SWMAAC: {reliability_requirement: 12000, cetl: 8500, ceto: 6000}
