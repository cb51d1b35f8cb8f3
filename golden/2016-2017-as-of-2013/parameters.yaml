# Synthetic: the CONE of 2012 stands in for the settled one, with a warning.
delivery_year: 2016/2017
region: {irm: 15%, eford: 6%}
areas:
  RTO: {reliability_requirement: 115000, strpt: 2000, net_eas: 30000}
