# Writes the picture to standard output. The rest has the checksum f44cddef7ad74e14.
set encoding utf8
set terminal pngcairo size 980,720 background 'white' font 'sans,10'
set multiplot layout 2,2

set title "Moving, 100x100: depth h − steady value" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set ytics 5
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [-0.012:0.012]
set autoscale xfix
set autoscale yfix
set contour; unset surface; set cntrparam levels incremental -0.009,0.0007241379310344827,0.012
set table $contours
splot "./nxs07-figure-5.1.png-1.dat" matrix using (0.125+$1*0.25):(0.125+$2*0.25):(-0.009245718389152335+$3*2.1344585096225885e-05)
unset table; unset contour; set surface
set size ratio -1
plot "./nxs07-figure-5.1.png-1.dat" matrix using (0.125+$1*0.25):(0.125+$2*0.25):(-0.009245718389152335+$3*2.1344585096225885e-05) with image, $contours with lines lw 0.4 lc '#333333'

set title "Moving, 200x200: depth h − steady value" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set ytics 5
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [-0.012:0.012]
set autoscale xfix
set autoscale yfix
set contour; unset surface; set cntrparam levels incremental -0.009,0.0007241379310344827,0.012
set table $contours
splot "./nxs07-figure-5.1.png-2.dat" matrix using (0.0625+$1*0.125):(0.0625+$2*0.125):(-0.009755800628438616+$3*2.3627656825684082e-05)
unset table; unset contour; set surface
set size ratio -1
plot "./nxs07-figure-5.1.png-2.dat" matrix using (0.0625+$1*0.125):(0.0625+$2*0.125):(-0.009755800628438616+$3*2.3627656825684082e-05) with image, $contours with lines lw 0.4 lc '#333333'

set title "Still, 100x100: depth h − steady value" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set ytics 5
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [-0.012:0.012]
set autoscale xfix
set autoscale yfix
set contour; unset surface; set cntrparam levels incremental -0.009,0.0007241379310344827,0.012
set table $contours
splot "./nxs07-figure-5.1.png-3.dat" matrix using (0.125+$1*0.25):(0.125+$2*0.25):(-0.008631829986390116+$3*2.2081629279137985e-05)
unset table; unset contour; set surface
set size ratio -1
plot "./nxs07-figure-5.1.png-3.dat" matrix using (0.125+$1*0.25):(0.125+$2*0.25):(-0.008631829986390116+$3*2.2081629279137985e-05) with image, $contours with lines lw 0.4 lc '#333333'

set title "Still, 200x200: depth h − steady value" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set ytics 5
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [-0.012:0.012]
set autoscale xfix
set autoscale yfix
set contour; unset surface; set cntrparam levels incremental -0.009,0.0007241379310344827,0.012
set table $contours
splot "./nxs07-figure-5.1.png-4.dat" matrix using (0.0625+$1*0.125):(0.0625+$2*0.125):(-0.009756400414986599+$3*2.3625246378049464e-05)
unset table; unset contour; set surface
set size ratio -1
plot "./nxs07-figure-5.1.png-4.dat" matrix using (0.0625+$1*0.125):(0.0625+$2*0.125):(-0.009756400414986599+$3*2.3625246378049464e-05) with image, $contours with lines lw 0.4 lc '#333333'
unset multiplot
