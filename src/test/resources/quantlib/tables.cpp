// Writes the tables in this folder, which QuantLibTablesTest holds fmm to. They are from QuantLib 1.41:
//   g++ -std=c++17 tables.cpp -lQuantLib -o tables && ./tables
#include <ql/indexes/ibor/estr.hpp>
#include <ql/indexes/ibor/sofr.hpp>
#include <ql/indexes/ibor/sonia.hpp>
#include <ql/termstructures/yield/flatforward.hpp>
#include <ql/termstructures/yield/oisratehelper.hpp>
#include <ql/termstructures/yield/piecewiseyieldcurve.hpp>
#include <ql/time/calendars/japan.hpp>
#include <ql/time/calendars/jointcalendar.hpp>
#include <ql/time/calendars/switzerland.hpp>
#include <ql/time/calendars/target.hpp>
#include <ql/time/calendars/unitedkingdom.hpp>
#include <ql/time/calendars/unitedstates.hpp>
#include <ql/time/daycounters/actual365fixed.hpp>
#include <ql/time/schedule.hpp>

#include <fstream>
#include <iomanip>
#include <random>

using namespace QuantLib;

template <class T> using Named = std::vector<std::pair<std::string, T>>;

std::mt19937 generator(1);

template <class T> T any(const std::vector<T>& options) {
    return options[generator() % options.size()];
}

// A calendar, a year, and its holidays on weekdays as month and day.
void holidays() {
    std::ofstream out("holidays.csv");
    Named<Calendar> calendars = {
        {"USGS", UnitedStates(UnitedStates::SOFR)},
        {"US-GOV", UnitedStates(UnitedStates::GovernmentBond)},
        {"US-SET", UnitedStates(UnitedStates::Settlement)},
        {"USNY NYFD", UnitedStates(UnitedStates::FederalReserve)},
        {"EUTA", TARGET()},
        {"GBLO", UnitedKingdom()},
        {"CHZU", Switzerland()},
        {"JPTO", Japan()}};
    for (auto& [name, calendar] : calendars) {
        for (Year year = 2015; year < 2065; year++) {
            out << name << "," << year << ",";
            const char* gap = "";
            for (Date day : calendar.holidayList(Date(1, January, year), Date(31, December, year))) {
                out << gap << 100 * day.month() + day.dayOfMonth();
                gap = " ";
            }
            out << "\n";
        }
    }
}

// The elements of ORE's Rules, and the dates that they give. ORE's guide has its own rule for month ends under F.
void schedules() {
    std::ofstream out("schedules.csv");
    Named<Calendar> calendars = {
        {"US-SOFR", UnitedStates(UnitedStates::SOFR)},
        {"US-FED,UK", JointCalendar(UnitedStates(UnitedStates::FederalReserve), UnitedKingdom())},
        {"TARGET", TARGET()}};
    Named<BusinessDayConvention> conventions = {
        {"MF", ModifiedFollowing}, {"F", Following}, {"P", Preceding}, {"MP", ModifiedPreceding}, {"U", Unadjusted}};
    int rows = getenv("ROWS") ? atoi(getenv("ROWS")) : 150;
    for (int row = 0; row < rows; row++) {
        Date first(1, any<Month>({January, February, February, April, May, August, November, December}),
                   2026 + generator() % 4);
        Date start = any<Date>({Date::endOfMonth(first), Date::endOfMonth(first) - Integer(generator() % 4),
                                first + Integer(generator() % 28)});
        int months = any<int>({1, 3, 6, 12});
        Date end = start + Period(months * (1 + generator() % 5) + any<int>({0, 0, 0, 1}), Months);
        end = any<Date>({end, end, Date::endOfMonth(end), end + Integer(generator() % 7) - 3});
        auto calendar = any(calendars);
        auto convention = any(conventions);
        auto last = any(Named<BusinessDayConvention>{convention, convention, any(conventions)});
        bool backward = generator() % 2;
        bool endOfMonth = generator() % 2 && convention.first != "F";
        Schedule schedule(start, end, Period(months, Months), calendar.second, convention.second, last.second,
                          backward ? DateGeneration::Backward : DateGeneration::Forward, endOfMonth);
        out << io::iso_date(start) << ";" << io::iso_date(end) << ";" << months << "M;" << calendar.first << ";"
            << convention.first << ";" << last.first << ";" << (backward ? "Backward;" : "Forward;")
            << (endOfMonth ? "true;" : "false;");
        const char* gap = "";
        for (Date date : schedule.dates()) {
            out << gap << io::iso_date(date);
            gap = " ";
        }
        out << "\n";
    }
}

// An index, the as-of date, the flat zero rate that discounts if another curve does, a swap's term and rate, and its node.
void parCurves() {
    std::ofstream out("par-curves.csv");
    struct Market { std::string name; ext::shared_ptr<OvernightIndex> index; int spotLag, paymentLag; Date today; };
    auto sofr = ext::make_shared<Sofr>();
    auto estr = ext::make_shared<Estr>();
    auto sonia = ext::make_shared<Sonia>();
    std::vector<Market> markets = {
        {"SOFR", sofr, 2, 2, Date(16, June, 2025)},      {"SOFR", sofr, 2, 2, Date(27, August, 2025)},
        {"SOFR", sofr, 2, 2, Date(27, February, 2024)},  {"ESTR", estr, 2, 1, Date(26, March, 2024)},
        {"ESTR", estr, 2, 1, Date(26, June, 2025)},      {"SONIA", sonia, 0, 0, Date(27, February, 2026)},
        {"SONIA", sonia, 0, 0, Date(30, May, 2025)},     {"SONIA", sonia, 0, 0, Date(30, April, 2025)}};
    std::vector<Period> terms = {2 * Weeks, 1 * Months, 6 * Months, 1 * Years, 18 * Months, 3 * Years, 4 * Years, 20 * Years};
    for (auto& market : markets) {
        Settings::instance().evaluationDate() = market.today;
        for (double flat : {0.0, 0.07}) {
            Handle<YieldTermStructure> discounting;
            if (flat != 0) {
                discounting = Handle<YieldTermStructure>(ext::make_shared<FlatForward>(market.today, flat, Actual365Fixed()));
            }
            std::vector<ext::shared_ptr<RateHelper>> swaps;
            for (Size i = 0; i < terms.size(); i++) {
                swaps.push_back(ext::make_shared<OISRateHelper>(
                    market.spotLag, terms[i], 0.02 + 0.004 * i, market.index, discounting, false, market.paymentLag));
            }
            PiecewiseYieldCurve<Discount, LogLinear> curve(market.today, swaps, Actual365Fixed());
            for (Size i = 0; i < terms.size(); i++) {
                out << market.name << "," << io::iso_date(market.today) << "," << flat << ","
                    << terms[i].length() << "DWMY"[terms[i].units()] << "," << 0.02 + 0.004 * i << ","
                    << io::iso_date(curve.dates()[i + 1]) << "," << std::setprecision(12) << curve.data()[i + 1] << "\n";
            }
        }
    }
}

int main() {
    holidays();
    schedules();
    parCurves();
}
