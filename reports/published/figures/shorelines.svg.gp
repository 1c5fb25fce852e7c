# Writes the picture to standard output. The rest has the checksum 0e0f2ce3f190ca08.
set encoding utf8
set terminal svg size 980,720 background 'white' font 'sans,12'
set multiplot layout 2,2

set title "thacker-1d, 200 cells" noenhanced
set xlabel "t" offset 0,0.6 noenhanced; set ylabel "error, in cells" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 1 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-2.6822513270378154:22.448579689198006]
plot "./shorelines.svg.dat" index 0 with lines lw 1.5 lc '#000000' title "central-upwind-still", \
     "./shorelines.svg.dat" index 1 with lines lw 1.5 lc '#7F7F7F' title "central-upwind-moving", \
     "./shorelines.svg.dat" index 2 with lines lw 1.5 lc '#332288' title "hydrostatic-still"

set title "sampson-bowl, 200 cells" noenhanced
set xlabel "t" offset 0,0.6 noenhanced; set ylabel "error, in cells" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 1000 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.8294488962521527:3.582733646244916]
plot "./shorelines.svg.dat" index 3 with lines lw 1.5 lc '#000000' title "central-upwind-still", \
     "./shorelines.svg.dat" index 4 with lines lw 1.5 lc '#7F7F7F' title "central-upwind-moving", \
     "./shorelines.svg.dat" index 5 with lines lw 1.5 lc '#332288' title "hydrostatic-still"

set title "carrier-greenspan, 200 cells" noenhanced
set xlabel "t" offset 0,0.6 noenhanced; set ylabel "error, in cells" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.41415024982434806:0.8198792814943997]
plot "./shorelines.svg.dat" index 6 with lines lw 1.5 lc '#000000' title "central-upwind-still", \
     "./shorelines.svg.dat" index 7 with lines lw 1.5 lc '#7F7F7F' title "central-upwind-moving", \
     "./shorelines.svg.dat" index 8 with lines lw 1.5 lc '#332288' title "hydrostatic-still"

set title "ritter, 200 cells" noenhanced
set xlabel "t" offset 0,0.6 noenhanced; set ylabel "error, in cells" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 1 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-9.187786376652053:2.1583340618238687]
plot "./shorelines.svg.dat" index 9 with lines lw 1.5 lc '#000000' title "central-upwind-still", \
     "./shorelines.svg.dat" index 10 with lines lw 1.5 lc '#7F7F7F' title "central-upwind-moving", \
     "./shorelines.svg.dat" index 11 with lines lw 1.5 lc '#332288' title "hydrostatic-still"
unset multiplot
