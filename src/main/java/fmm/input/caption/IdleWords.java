package fmm.input.caption;

import java.util.List;

/** The words that cannot bear on a price. The manual lists them. */
public final class IdleWords {
    /** Even in a heading's brackets. */
    public static final List<String> ANYWHERE = words("""
            a active actual all amended amount amounts an and approved are as at bank base bbg bloomberg booked by
            calculated calypso ccy checked cleared close closing cob complete compounded compounding computed confirmed
            currency curve data date desk done eod estimated export exported external fair final findur fmm fo for from
            front house id implied in indicative initial internal is live local london mark market marks middle model mtm
            murex new ny npv numerix of office official ok on open ore original overnight present price priced prices
            published pv quantlib quote quoted quotes rate rates refinitiv reported reporting reuters rounded signed
            source strata success summit system the tokyo trade utc valid validated valuation value values vendor verified
            vol volatilities volatility vols york""");

    /** In titles, and in the headings and cells of columns that are not read. */
    public static final List<String> IN_PASSING = words("""
            account accrual adjusted agreement analysis annex asof atm atmf batch be bermudan bermudans between blotter
            bond bonds book books bootstrapped bought business buy calendar cet class code comment comments confidential
            control convention copy count created csv cube curves dates deal deals derivative derivatives description
            desks detail details discount discounting download downloaded draft during effective end england entity est
            european europeans example exercise expiries expiry extract extracted factor factors false fed federal
            figures file flat frequency full generated gmt grid group has have historical history holdings hull
            identifier ifrs independent index instrument instruments interest interpolated inventory ipv iso it its
            label last legal length level linear list listing long made matrix maturities maturity moneyness n na name
            netting no node nodes nominal none note notes notional notionals number offset offsets only option options
            or output overview pack page per period pillar pillars plain population portfolio position positions pricer
            pricing printed produced product products quarter ref reference remarks report reports restricted result
            results retrieved review row rows run sample saved scenario section sell series set settlement sheet short
            side since smile snap snapshot sold start statement status strike strikes summary surface swaps table tenor
            tenors term terms test these this through time timestamp to trader trades trading treasury true type uk
            unadjusted under underlying until updated us use valuations valued vanilla verification version volume vs
            was were white with x xlsx yes yield yields""");

    private IdleWords() {}

    private static List<String> words(String text) {
        return List.of(text.split("\\s+", -1));
    }
}
