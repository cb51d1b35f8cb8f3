# Synthetic: the region's CONE as the text of 2012 states it.
delivery_year: 2012/2013
region: {irm: 15%, eford: 6%}
areas:
  RTO: {reliability_requirement: 115000, net_eas: 30000}
