# Synthetic: CONE escalated by the Handy-Whitman index.
delivery_year: 2013/2014
region:
  irm: 15.3%
  eford: 6.3%
  north_atlantic_change: 3.1%
  north_central_change: 2.4%
  south_atlantic_change: 1.9%
cone_areas:
  1: {net_eas: 40000}
  2: {net_eas: 52000}
  3: {net_eas: 21000}
  4: {net_eas: 38000}
  5: {net_eas: 33000}
areas:
  RTO: {reliability_requirement: 150000, strpt: 3700, net_eas: 19000}
  MAAC: {reliability_requirement: 40000, cetl: 11000, ceto: 6000}
  EMAAC: {reliability_requirement: 32000, cetl: 8000, ceto: 7500}
  SWMAAC: {reliability_requirement: 12000, cetl: 8500, ceto: 6000, adder_likely: yes}
  WEST: {reliability_requirement: 70000, cetl: 9000, reliability_finding: yes}
  DOM: {reliability_requirement: 20000, cetl: 9000, adder_in_last_three_auctions: yes}
