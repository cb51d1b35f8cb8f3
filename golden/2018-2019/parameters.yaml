# Synthetic: the curve that runs down to zero, with CONE as an input.
delivery_year: 2018/2019
region: {irm: 15.7%, eford: 6.35%}
cone_areas:
  1: {cone: 132000}
  2: {cone: 130000}
  3: {cone: 128500}
  4: {cone: 130500}
zones:
  AE: {net_eas: 28000}
  DPL: {net_eas: 30500}
  JCPL: {net_eas: 33000}
  PECO: {net_eas: 35500}
  PS: {net_eas: 38000}
  RECO: {net_eas: 40500}
  BGE: {net_eas: 43000}
  PEPCO: {net_eas: 45500}
  METED: {net_eas: 48000}
  PENELEC: {net_eas: 50500}
  PPL: {net_eas: 53000}
areas:
  RTO: {reliability_requirement: 150000, net_eas: 26000}
  MAAC: {reliability_requirement: 40000, cetl: 11000, ceto: 6000}
  EMAAC: {reliability_requirement: 32000, cetl: 8000, ceto: 7500}
  SWMAAC: {reliability_requirement: 12000, cetl: 8500, ceto: 6000}
