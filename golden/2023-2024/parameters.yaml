# Figures from PJM's posted planning parameters for the 2023/2024 Base Residual Auction.
# The offers beside this file are synthetic, sized to the MW that PJM reported cleared.
delivery_year: 2023/2024

region:
  irm: 0.148
  eford: 0.0504
  fpr: 1.0901

cone_areas:
  1: {index_change: 0.044713639565}
  2: {index_change: 0.039957701973}
  3: {index_change: 0.036261788852}
  4: {index_change: 0.03702973654}

zones:
  AE: {net_eas: 11428.27}
  DPL: {net_eas: 23241.56}
  JCPL: {net_eas: 11392.58}
  PECO: {net_eas: 11495.73}
  PS: {net_eas: 11181.64}
  RECO: {net_eas: 15559.99}
  BGE: {net_eas: 40324.65}
  PEPCO: {net_eas: 22754.5}
  METED: {net_eas: 21820.99}
  PENELEC: {net_eas: 24990.56}
  PPL: {net_eas: 14666.47}
  AEP: {net_eas: 25105.44}
  APS: {net_eas: 30241.44}
  ATSI: {net_eas: 20298.54}
  COMED: {net_eas: 12690.04}
  DAYTON: {net_eas: 25909.95}
  DEOK: {net_eas: 23928.19}
  DLCO: {net_eas: 23650.21}
  DOM: {net_eas: 23415.48}
  EKPC: {net_eas: 18289.83}
  OVEC: {net_eas: 22247.75}

areas:
  RTO: {reliability_requirement: 163166.2, frr_adjustment: 31345.8, ee_addback: 5471.1, net_eas: 18299.87}
  MAAC: {reliability_requirement: 63819, ee_addback: 2198.2, cetl: 6381, ceto: -4660}
  EMAAC: {reliability_requirement: 35590, ee_addback: 1178.7, cetl: 8704, ceto: 3210}
  SWMAAC: {reliability_requirement: 14329, ee_addback: 540.1, cetl: 8389, ceto: 5790}
  PS: {reliability_requirement: 11217, ee_addback: 383.1, cetl: 9022, ceto: 5450}
  PS NORTH: {reliability_requirement: 5768, ee_addback: 175.9, cetl: 4349, ceto: 2420}
  DPL SOUTH: {reliability_requirement: 3141, ee_addback: 51.2, cetl: 2008, ceto: 1360}
  PEPCO: {reliability_requirement: 7163, ee_addback: 283.1, cetl: 7160, ceto: 3940}
  ATSI: {reliability_requirement: 14649, ee_addback: 424.8, cetl: 10213, ceto: 4230}
  ATSI-CLEVELAND: {reliability_requirement: 5363, ee_addback: 42.9, cetl: 4728, ceto: 3550}
  COMED: {reliability_requirement: 24077, ee_addback: 961.2, cetl: 5781, ceto: -4060}
  BGE: {reliability_requirement: 7522, ee_addback: 257, cetl: 5615, ceto: 4660}
  PL: {reliability_requirement: 10251, ee_addback: 287.9, cetl: 4916, ceto: 0}
  DAYTON: {reliability_requirement: 3924, ee_addback: 93.5, cetl: 4022, ceto: 2510}
  DEOK: {reliability_requirement: 6847, frr_adjustment: 188.5793, ee_addback: 157.3, cetl: 5632, ceto: 3270}

prd:
  - {area: EMAAC, mw: 22.6, price: 0.01}
  - {area: DPL SOUTH, mw: 15.4, price: 0.01}
  - {area: PEPCO, mw: 110, price: 0.01}
  - {area: BGE, mw: 87, price: 0.01}
