# Gas at a fixed rate for a fixed term, for businesses.
product: fixed-gas-business
version: "1"
edition: ZV gas
offeredFrom: 2000-01-01
name: {nl: Zakelijk vast gas, en: Business fixed gas}
commodity: GAS

pricing:
  model: FIXED
  fees: [supplyRate, fixedFee]
  optionalFees: []
  article: ZV gas 1

signUp:
  coolingOff: {days: 14, article: ZFG 4}
  maxCapacity: {capacity: 40m3/h, article: ZFG 8}
  maxDeposit: {annualBillDivisor: 3, article: ZFG 15}
  ownNotice: ZFG 2.2

cancellation: {days: 30, workingDays: false, article: Rule C1}
moving: ZFG 6.1
gaps: {byProfile: true, article: Rule B3}
fixedTerm: {exitFee: Energieregeling 2.19, becomes: variable-gas, notice: P1M, article: "BW 6:236 j"}

changes:
  FEE:
    article: ZV gas 1
    reasons: {allowed: [COSTS, RISK_AND_MARGIN, LAW], article: ZFG 10.2}
    priceFixedExceptFor: {allowed: [LAW], article: ZV gas 1}
    notice:
      - {period: P1M, article: Energiebesluit 2.5}
    exitRight: {outlastsChange: false, article: ZV gas 1}
  TERMS:
    article: FG 11
    reasons: {allowed: [LAW, RULING, DEVELOPMENTS, COSTS, RISK_AND_MARGIN], article: FG 11}
    notice:
      - {period: P30D, article: FG 11}
      - {period: P1M, announcedFrom: 2026-01-01, article: Energiebesluit 2.3}
    # Energiebesluit 2.3 gives every customer the exit right from 2026.
    exitRight:
      outlastsChange: false
      businessesFrom: 2026-01-01
      article: FG 11
  ETS2:
    article: ZV gas 1
    notice:
      - {period: P1M, article: ZV gas 1}
    cap: {max: 1, window: WHOLE_CONTRACT, perComponent: false, exemptReasons: [], article: ZV gas 1}
    notBefore: {date: 2028-01-01, article: ZV gas 1}
    maxIncrease: {inclVat: "0.1600", article: ZV gas 1}
    exitRight: {outlastsChange: false, article: ZV gas 1}
