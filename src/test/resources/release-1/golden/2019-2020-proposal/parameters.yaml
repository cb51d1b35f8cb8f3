# Synthetic: maximums on base capacity, then the proposed Incremental Auctions.
delivery_year: 2019/2020
region: {irm: 15%, eford: 6%}
areas:
  RTO: {reliability_requirement: 11500, max_base_demand: 500, max_base: 1000, gross_cone: 400, net_cone: 320}
  MAAC: {reliability_requirement: 4600, cetl: 1000, gross_cone: 400, net_cone: 300}
