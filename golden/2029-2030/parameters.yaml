# Synthetic: the four-part index. In DOM a high offset puts point 1 under the floor.
delivery_year: 2029/2030
region: {elcc: 78%}
cone_areas:
  1: {wages_change: 3.3%, materials_change: 4.6%, turbines_change: 2.5%, deflator_change: 2.6%}
  2: {wages_change: 3.6%, materials_change: 4.2%, turbines_change: 3.5%, deflator_change: 2.6%}
  3: {wages_change: 3.9%, materials_change: 3.8%, turbines_change: 4.5%, deflator_change: 2.6%}
  4: {wages_change: 4.2%, materials_change: 3.4%, turbines_change: 5.5%, deflator_change: 2.6%}
  5: {wages_change: 4.5%, materials_change: 3.0%, turbines_change: 6.5%, deflator_change: 2.6%}
zones:
  AE: {net_eas: 60000}
  DPL: {net_eas: 64000}
  JCPL: {net_eas: 68000}
  PECO: {net_eas: 72000}
  PS: {net_eas: 76000}
  RECO: {net_eas: 80000}
  BGE: {net_eas: 84000}
  PEPCO: {net_eas: 88000}
  METED: {net_eas: 92000}
  PENELEC: {net_eas: 96000}
  PPL: {net_eas: 100000}
  AEP: {net_eas: 104000}
  APS: {net_eas: 108000}
  ATSI: {net_eas: 112000}
  DAYTON: {net_eas: 116000}
  DEOK: {net_eas: 120000}
  DLCO: {net_eas: 124000}
  DOM: {net_eas: 128000}
  EKPC: {net_eas: 132000}
  OVEC: {net_eas: 136000}
  COMED: {net_eas: 140000}
areas:
  RTO: {reliability_requirement: 150000}
  MAAC: {reliability_requirement: 40000, cetl: 11000, ceto: 6000}
  EMAAC: {reliability_requirement: 32000, cetl: 8000, ceto: 7500}
  SWMAAC: {reliability_requirement: 12000, cetl: 8500, ceto: 6000}
  DOM: {reliability_requirement: 30000, cetl: 7000, net_eas: 330000}
