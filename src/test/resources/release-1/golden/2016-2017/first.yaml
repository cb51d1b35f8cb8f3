# Synthetic.
delivery_year: 2016/2017
auction: first
region: {irm: 15%, eford: 6%}
areas:
  RTO: {reliability_requirement: 11900, strpt: 224, strpt_share: 56, min_annual: 8200, min_extended_summer: 9300, gross_cone: 400, net_cone: 320}
  MAAC: {reliability_requirement: 4620, strpt: 88, strpt_share: 22, cetl: 1000, gross_cone: 400, net_cone: 300}
