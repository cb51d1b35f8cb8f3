# Synthetic: point 2 read word for word.
delivery_year: 2028/2029
region: {elcc: 79%}
areas:
  RTO: {reliability_requirement: 145000, net_eas: 130000}
