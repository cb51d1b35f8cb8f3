# Synthetic: the table of 2012, escalated for one year.
delivery_year: 2013/2014
region: {irm: 15%, eford: 6%, north_atlantic_change: 3%}
areas:
  RTO: {reliability_requirement: 115000, net_eas: 30000}
  SWMAAC: {reliability_requirement: 12000, cetl: 8000, net_eas: 40000}
