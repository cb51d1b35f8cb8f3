# Synthetic: a whole delivery year, with blocks, products, an upgrade, load charges and every
# Incremental Auction.
delivery_year: 2016/2017
region: {irm: 15%, eford: 6%}
areas:
  RTO: {reliability_requirement: 11500, strpt: 280, min_annual: 8200, min_extended_summer: 9300, gross_cone: 400, net_cone: 320}
  MAAC: {reliability_requirement: 4600, strpt: 110, incremental_rights: 50, cetl: 1000, gross_cone: 400, net_cone: 300}
zones:
  AE: {peak_load: 400}
  DPL: {peak_load: 400}
  JCPL: {peak_load: 400}
  PECO: {peak_load: 400}
  PS: {peak_load: 400}
  RECO: {peak_load: 400}
  BGE: {peak_load: 400}
  PEPCO: {peak_load: 400}
  METED: {peak_load: 400}
  PENELEC: {peak_load: 400}
  PPL: {peak_load: 400}
  AEP: {peak_load: 600}
  APS: {peak_load: 600}
  ATSI: {peak_load: 600}
  DAYTON: {peak_load: 600}
  DEOK: {peak_load: 600}
  DLCO: {peak_load: 600}
  DOM: {peak_load: 600}
  EKPC: {peak_load: 600}
  COMED: {peak_load: 600}
