# Synthetic: the year still has the curve with a vertical end.
delivery_year: 2018/2019
region: {irm: 15%, eford: 6%}
areas:
  RTO: {reliability_requirement: 115000, strpt: 2000, gross_cone: 400, net_cone: 300}
