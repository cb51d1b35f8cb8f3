# Synthetic: PJM buys 12,000 MW, and later cannot sell back the 500 MW by which its need falls.
delivery_year: 2020/2021
region: {irm: 15%, eford: 6%}
areas:
  RTO: {reliability_requirement: 11500, gross_cone: 400, net_cone: 320}
