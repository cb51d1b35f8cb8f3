# Figures from PJM's posted planning parameters for the 2021/2022 Base Residual Auction.
# The offers beside this file are synthetic, sized to the MW that PJM reported cleared.
delivery_year: 2021/2022

region:
  irm: 0.158
  eford: 0.0589
  fpr: 1.0898

cone_areas:
  1: {cone: 133143.970998}
  2: {cone: 140953.365745}
  3: {cone: 133016.372392}
  4: {cone: 134124.069227}

zones:
  AE: {net_eas: 19784.6541}
  DPL: {net_eas: 30032.0118}
  JCPL: {net_eas: 32066.4724}
  PECO: {net_eas: 30166.2596}
  PS: {net_eas: 19580.3296}
  RECO: {net_eas: 20557.947}
  BGE: {net_eas: 57025.5296}
  PEPCO: {net_eas: 42910.5122}
  METED: {net_eas: 33814.6053}
  PENELEC: {net_eas: 60458.9771}
  PPL: {net_eas: 30825.958}
  AEP: {net_eas: 24257.5783}
  APS: {net_eas: 31510.6327}
  ATSI: {net_eas: 27606.9788}
  COMED: {net_eas: 14727.6551}
  DAYTON: {net_eas: 25649.948}
  DEOK: {net_eas: 25567.4472}
  DLCO: {net_eas: 23904.073}
  DOM: {net_eas: 24150.2004}
  EKPC: {net_eas: 20296.4124}

areas:
  RTO: {reliability_requirement: 166355.1, frr_adjustment: 13194.3, ee_addback: 3912.9, net_eas: 24850.5644}
  MAAC: {reliability_requirement: 64919, ee_addback: 1341.9, cetl: 4019, ceto: -8870}
  EMAAC: {reliability_requirement: 35994, ee_addback: 932.4, cetl: 9000, ceto: 2500}
  SWMAAC: {reliability_requirement: 15259, ee_addback: 231.2, cetl: 9082, ceto: 2870}
  PS: {reliability_requirement: 11501, ee_addback: 377.4, cetl: 6902, ceto: 5620}
  PS NORTH: {reliability_requirement: 5810, ee_addback: 83.8, cetl: 3180, ceto: 2410}
  DPL SOUTH: {reliability_requirement: 2907, ee_addback: 17.2, cetl: 1624, ceto: 1080}
  PEPCO: {reliability_requirement: 8073, ee_addback: 119.1, cetl: 6915, ceto: 1550}
  ATSI: {reliability_requirement: 15598, ee_addback: 254.6, cetl: 8439, ceto: 6020}
  ATSI-CLEVELAND: {reliability_requirement: 5258, ee_addback: 49.9, cetl: 5256, ceto: 4100}
  COMED: {reliability_requirement: 26112, ee_addback: 843.1, cetl: 5574, ceto: -640}
  BGE: {reliability_requirement: 7910, ee_addback: 112.1, cetl: 6005, ceto: 4470}
  PL: {reliability_requirement: 9974, ee_addback: 104, cetl: 6609, ceto: -850}
  DAYTON: {reliability_requirement: 3979, ee_addback: 110.7, cetl: 3502, ceto: 2480}
  DEOK: {reliability_requirement: 7557, frr_adjustment: 427.9578, ee_addback: 123.4, cetl: 4959, ceto: 3110}

prd:
  - {area: EMAAC, mw: 39.3, price: 0.01}
  - {area: DPL SOUTH, mw: 35.7, price: 0.01}
  - {area: PEPCO, mw: 195, price: 0.01}
  - {area: BGE, mw: 240, price: 0.01}
