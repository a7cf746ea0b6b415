package fmm.input.caption;

import java.util.List;

/** A meaning, with the phrases that have it. One that starts with a question mark has it only where it stands alone, as in brackets. */
public enum Sense {
    IN_FULL(Topic.SCALE, "amounts are read in units of currency", "?units,?unit,?ones,in full"),
    THOUSANDS(Topic.SCALE, "amounts are read in thousands", "thousand,thousands,tsd,?k,in k,?ths,?thou"),
    MILLIONS(Topic.SCALE, "amounts are read in millions", "million,millions,mm,mn,mio,mln,mil,mill,?m,in m"),
    BILLIONS(Topic.SCALE, "amounts are read in billions", "billion,billions,bn,bln,mrd"),
    UNCLEAR_SCALE(Topic.SCALE, "", "?b,lakh,lakhs,crore,crores,cents,pence,hundreds,trillions,scaled,per unit"),

    DECIMAL(Topic.UNIT, "its numbers are read as they stand", "decimal,decimals"),
    PERCENT(Topic.UNIT, "its numbers are read as percent", "%,percent,per cent,pct"),
    BASIS_POINTS(Topic.UNIT, "its numbers are read as basis points", "bp,bps,basis point,basis points,bpvol"),

    DISCOUNT_FACTORS(Topic.CONTENT, "it is read as discount factors", "discount factor,discount factors,df,dfs"),
    ZERO_RATES(
            Topic.CONTENT,
            "it is read as zero rates",
            "zero,zeros,zero coupon,zc,spot curve,spot rate,spot rates,spot yields,?spot"),
    PAR_RATES(
            Topic.CONTENT,
            "it is read as par rates",
            "par,swap rate,swap rates,ois rates,ois quotes,swap quotes,?swap,?ois,?irs"),
    FORWARD_RATES(Topic.CONTENT, "", "forward,forwards,fwd,fwds,instantaneous,projected,forecast,futures"),
    FIXINGS(Topic.CONTENT, "it is read as fixings", "?fixing,?fixings"),

    CONTINUOUS(Topic.COMPOUNDING, "rates are read as compounded continuously", "continuous,continuously,cont,?cc,nacc"),
    SIMPLE(Topic.COMPOUNDING, "rates are read as simple", "simple,simply,money market"),
    ANNUAL(
            Topic.COMPOUNDING,
            "rates are read as annual",
            "?annual,?ann,?yearly,annually,annual rate,annual rates,annual zero,annual compounding,compounding annual,naca"),
    SEMI_ANNUAL(
            Topic.COMPOUNDING,
            "rates are read as semi-annual",
            "semi,semi annual,semi annually,semiannual,semiannually,nacs,bond equivalent"),
    QUARTERLY(
            Topic.COMPOUNDING,
            "rates are read as quarterly",
            "?quarterly,quarterly compounding,quarterly compounded,compounded quarterly,compounding quarterly,nacq"),
    MONTHLY(
            Topic.COMPOUNDING,
            "rates are read as monthly",
            "?monthly,monthly compounding,monthly compounded,compounded monthly,compounding monthly,nacm"),

    NORMAL(
            Topic.VOLATILITY,
            "the scenario says that it holds normal volatilities",
            "normal,normalised,normalized,bachelier,nvol"),
    BLACK(
            Topic.VOLATILITY,
            "the scenario says that it holds Black volatilities",
            "black,lognormal,log normal,shifted black,shifted lognormal,shifted log normal,lnvol,slnvol,sln,?ln"),
    OTHER_QUOTES(
            Topic.VOLATILITY,
            "",
            "premium,premiums,premia,midcurve,midcurves,mid curve vols,mid curve volatilities,mid curve swaptions"),

    A_YEAR(Topic.HORIZON, "its numbers are read as for a year", "annualised,annualized,per annum,p a,?pa,per year"),
    A_DAY(Topic.HORIZON, "", "per day,?daily,daily vol,daily vols,daily volatility,daily volatilities"),

    CAPS(Topic.OPTIONS, "it is read as caps", "cap,caps,floor,floors,capfloor,capfloors"),
    CAPLETS(Topic.OPTIONS, "it is read as caplets", "caplet,caplets,floorlet,floorlets,optionlet,optionlets,stripped"),
    SWAPTIONS(Topic.OPTIONS, "it is read as swaptions", "swaption,swaptions"),

    DAY_FIRST(Topic.DATE_ORDER, "dates are read day first", "dd mm yyyy,dd mm yy,d m yyyy,d m y,dmy,day first"),
    MONTH_FIRST(Topic.DATE_ORDER, "dates are read month first", "mm dd yyyy,mm dd yy,m d yyyy,m d y,mdy,month first"),

    YEARS(Topic.TIME_UNIT, "bare numbers are read as years", "?y,?yr,?yrs,?year,?years"),
    BUSINESS_DAYS(
            Topic.TIME_UNIT, "it is read as business days", "?d,?bd,?day,?days,?business days,?bus days,?good days"),
    OTHER_TIME_UNIT(Topic.TIME_UNIT, "", "?calendar days,?w,?week,?weeks,?month,?months"),

    PAYER(
            Topic.DIRECTION,
            "it is booked as a payer",
            "payer,payers,pay fixed,pays fixed,paying fixed,receive floating,receive float,?pay,?p"),
    RECEIVER(
            Topic.DIRECTION,
            "it is booked as a receiver",
            "receiver,receivers,receive fixed,receives fixed,receiving fixed,rec fixed,pay floating,pay float,?rec,?receive,?r"),

    TODAY(Topic.DAY, "today's figures are needed", "today,?t,current,latest"),
    ANOTHER_DAY(
            Topic.DAY,
            "",
            "previous,prev,prior,yesterday,last month,last week,last year,last quarter,opening,start of day,sod,?old,at inception,tomorrow"),

    BOTH_LEGS(Topic.LEG, "it is not read as that leg's", "both legs,?net,?total"),
    FIXED_LEG(Topic.LEG, "it is read as the fixed leg's", "fixed leg,fixed side,?fixed,?fix"),
    FLOATING_LEG(
            Topic.LEG,
            "it is read as the floating leg's",
            "floating leg,float leg,floating side,?floating,?float,?flt"),
    OTHER_LEG(Topic.LEG, "", "pay leg,receive leg,rec leg,?leg,per leg,by leg"),

    OUR_VIEW(Topic.VIEW, "it is read from our side", "our,ours,our side"),
    THEIR_VIEW(
            Topic.VIEW,
            "",
            "?counterparty,?cpty,?client,?customer,their,theirs,counterparty view,client view,counterparty side,client side,counterparty perspective,client perspective,customer perspective,reversed,inverted,unsigned,?abs"),

    MID(Topic.QUOTE, "mids are needed", "mid,mids"),
    BID_OR_ASK(Topic.QUOTE, "", "bid,bids,ask,asks,offer,offers,offered"),

    DIRTY(
            Topic.ACCRUED,
            "prices are compared with accrued interest",
            "dirty,incl accrued,including accrued,with accrued,all in"),
    CLEAN(
            Topic.ACCRUED,
            "",
            "clean,ex accrued,excl accrued,excluding accrued,without accrued,net of accrued,less accrued"),

    BASE_CASE(Topic.CASE, "the market is read as it stands", "base case,unstressed,unshocked"),
    SHOCKED(
            Topic.CASE,
            "",
            "stress,stressed,shock,shocked,bump,bumped,?shifted,what if,hypothetical,simulated,?up,?down"),

    THE_VALUE(Topic.MEASURE, "it is read as the value itself", ""),
    ANOTHER_MEASURE(
            Topic.MEASURE,
            "",
            "?delta,?gamma,?vega,?theta,?rho,?dv,?bpv,?pvbp,?duration,?change,?chg,?diff,?difference,?pnl,?p l,?accrued,?cva,?dva,?fva,?xva,?reserve,?margin,?exposure,?risk,undiscounted"),

    LIVE(Topic.STATE, "it is read as live and sound", ""),
    ENDED(
            Topic.STATE,
            "",
            "terminated,cancelled,canceled,canc,cxl,unwound,exercised,novated,void,voided,compressed,dead,deleted,rejected,torn up,inactive,?closed"),
    UNSOUND(Topic.STATE, "", "stale,failed,?fail,?error,invalid,superseded,obsolete,do not use,dummy"),

    PLAIN(Topic.STRUCTURE, "it is priced as a plain trade", "non callable,noncallable,non cancellable,non cancelable"),
    STRUCTURED(
            Topic.STRUCTURE,
            "",
            "cancellable,cancelable,cancellables,callable,callables,puttable,putable,extendible,extendable,extendibles,right to cancel,option to cancel,"
                    + "break clause,mandatory break,early termination,knock,knockout,barrier,digital,binary,range accrual,cms,steepener,snowball,tarn,inverse,leveraged,geared,quanto,"
                    + "xccy,cross currency,basis swap,inflation,cpi,in arrears,ratchet,contingent");

    private final Topic topic;
    private final String reading;
    private final String phrases;

    /** @param reading continues "but", where a file is taken in this sense; empty if none ever is */
    Sense(Topic topic, String reading, String phrases) {
        this.topic = topic;
        this.reading = reading;
        this.phrases = phrases;
    }

    public Topic topic() {
        return topic;
    }

    String reading() {
        return reading;
    }

    List<String> phrases() {
        return phrases.isEmpty() ? List.of() : List.of(phrases.split(",", -1));
    }
}
